"""The drawings and plots of the book, a module per page. They are not part of the stable interface."""
