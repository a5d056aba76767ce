#!/usr/bin/env python3
"""Spanbook's commands, from a checkout."""

from firm.cli import main

if __name__ == "__main__":
    main()
