"""The chapters that users write themselves."""
