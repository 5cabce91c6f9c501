# SPDX-License-Identifier: GPL-2.0
"""Prints the results of the tests that are written in Python."""

# A title, what is expected, and what was found.
Result = tuple[str, object, object]


def report(results: list[Result]) -> int:
    """Returns the exit status."""
    print(f"1..{len(results)}")
    for number, (title, expected, got) in enumerate(results, 1):
        if expected != got:
            print(f"# expected {expected}\n# got {got}")
        print(f"{'ok' if expected == got else 'not ok'} {number} {title}")
    return any(expected != got for _, expected, got in results)
