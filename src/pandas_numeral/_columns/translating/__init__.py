"""Digits to other digits, inside any text."""
