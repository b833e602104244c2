"""The reference's examples of methods, from a record for each subject."""

from pathlib import Path

import yaml

from grader.render.errata import markdown_table

EXAMPLES = Path(__file__).resolve().parent.parent / "docs" / "solvers" / "examples"


def examples_section(subject: str) -> str:
    """Nothing, for a subject whose results have no methods."""
    path = EXAMPLES / f"{subject}.yaml"
    if not path.exists():
        return ""
    text = path.read_text(encoding="utf-8")
    record = yaml.load(text, Loader=yaml.BaseLoader)
    setting = text.partition("figure: []\n")[2].partition("answers:\n")[0]
    rows = [
        [f"`{answer['compute']}`", _printed(answer["expected"]), answer["method"]]
        for answer in record["answers"].values()
    ]
    return (
        f"\n## Examples of the methods\n\n{record['statement'].strip()}\n"
        f"The whole record is [{path.name}](examples/{path.name}).\n\n"
        f"```yaml\n{setting}```\n\n" + markdown_table(["formula", "gives", "worked out"], rows)
    )


def _printed(quantity: str) -> str:
    return quantity.replace("**2", "²").replace("**3", "³").replace("*", "·")
