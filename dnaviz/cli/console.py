"""What the commands share."""

import sys

import click


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def say(text: str, err: bool = False) -> None:
    """Print, even where the console lacks a letter, as a piped one on Windows lacks μ."""
    encoding = (sys.stderr if err else sys.stdout).encoding or "utf-8"
    click.echo(text.encode(encoding, "backslashreplace").decode(encoding), err=err)
