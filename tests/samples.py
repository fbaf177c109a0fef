"""Seeded inputs away from each sheet's example."""

import numpy as np

import drivelib
from drivelib import catalogue

SHEETS = catalogue.all_sheets()


def random_inputs(sheet, random, share):
    """Move about `share` of the inputs to anywhere in their usual ranges."""
    inputs = {}
    for name, quantity in sheet.inputs.items():
        if random.random() < share:
            value = random.uniform(*quantity.usual)
            inputs[name] = round(value) if quantity.domain.whole else float(f"{value:.6g}")
    return inputs


def trials(sheet, count):
    """Pairs of inputs and their result, which is the error where the sheet refuses them."""
    random = np.random.default_rng(2016)
    for trial in range(count):
        inputs = random_inputs(sheet, random, share=(0.3, 0.6, 1.0)[trial % 3])
        try:
            yield inputs, drivelib.calc(sheet, **inputs)
        except drivelib.InputError as error:
            yield inputs, error


def results(sheet, count):
    """The example and the accepted ones of `count` trials."""
    return [drivelib.calc(sheet), *(r for _, r in trials(sheet, count) if not isinstance(r, Exception))]
