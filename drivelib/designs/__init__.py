"""The knitting-machine designs as data, and the tests that their claims are put to."""
