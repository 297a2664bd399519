"""Turns a graph that is set in LaTeX, Markdown or Mermaid into the plain text that it shows."""

import re

from ..lines import TOP_LENGTH, line_at
from ..refusals import ReadError
from .unwrapped_text import UnwrappedText

_MATHEMATICA_EDGE = re.compile(r"\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5]")
# A matrix, table or equation, a set in \{ \}, or a formula that starts with $
_LATEX_SIGN = re.compile(r"\\begin\{(?:\w*matrix|array|tabular|align|equation)|\\\{.*\\\}|^\s*\$.*=")
# The “A = \left(” before a matrix, and the “\right)” after it
_AROUND_LATEX_MATRIX = re.compile(r"(?m)^.*=\s*(?=(?:\\left.)?\s*\\begin)|\\(?:left|right)[()\[\]]")
_LATEX_COLUMN_BREAK = re.compile(r"(?<! ) *+(?<!\\)& *")
_LATEX_RULES = {
    # Environments, layout and spacing vanish.
    r"\\begin\{(?:tabular|array)\}\{.*\}|\\(?:begin|end)\{\w+\*?\}": "",
    r"\\(?:left|right)(?=\\?[(){}\[\]])|\\(?:hline|(?:top|mid|bottom)rule|centering|q?quad)": "",
    r"\\[\[\],;! ](?<!\\\\ )|\$": "",
    # \text{a}, the index in v_{1}, and escaped characters leave their content.
    r"\\(?:text\w*|math\w+)\{([^{}]*)\}|(?<=_)\{(\w+)\}": r"\1\2",
    r"\\([{}_])": r"\1",
    r"\\(?:to|(?:left)?rightarrow|sim)\b": "→",
    r"\\[lc]?dots": "…",
}
_EMPHASIZED_CELL = re.compile(r"(?<=\|)( *)(\*\*|`)([^|*`\n]+)\2(?= *\|)")  # | **a** | or | `a` |
# “graph LR”, or “graph” alone above a link
_MERMAID = re.compile(r"(?m)^ *+(?:(?:graph|flowchart) (?:LR|RL|TB|TD|BT)\b|(?:graph|flowchart)$(?=\n.*--))")
_MERMAID_STYLE = re.compile(
    r"(?m)^ *+(?:(?:style|linkStyle|classDef|class|click|subgraph|direction) .*|end *)$"
)
_MERMAID_LABEL_OR_CLASS = re.compile(r" ?\|[^|\n]*\||:::\w+")  # the |text| of a link, or :::someclass
_MERMAID_SHAPE = re.compile(r'\b(\w++)[(\[{]++(?:"[^"\n]*"|[^])}\n]*+)[])}]++')  # A[Ada] or B(("Bo"))
_MERMAID_LINK_RULES = {
    # The label in “A -- text --> B” and semicolons vanish, and dotted and thick links become plain.
    r"(?m)(?<= )-- [^->\n]+ (?=--[->])|; *$|^ *;": "",
    r"-\.+->|==+>": "-->",
    r"-\.+-|===+": "---",
}


def _rewrite(text: str, rules: dict[str, str]) -> str:
    for pattern, replacement in rules.items():
        text = re.sub(pattern, replacement, text)
    return text


def without_latex(text: str) -> str:
    """Take off LaTeX's commands. A matrix or a table becomes lines with tabs between their entries."""
    text = _MATHEMATICA_EDGE.sub("↔", text)  # This comes first, since its \[ would pass for LaTeX's.
    if not _LATEX_SIGN.search(text):
        return text
    has_columns = "&" in text and not re.search(r"&\s*=", text)  # “&=” only aligns equations.
    if not has_columns:
        return _rewrite(re.sub(r"&|\\\\", "", text), _LATEX_RULES)
    text = re.sub(r"(?m)\\\\ *$", "", text).replace("\\\\", "\n")
    text = _rewrite(_AROUND_LATEX_MATRIX.sub("", text), _LATEX_RULES)
    return _LATEX_COLUMN_BREAK.sub("\t", text).replace("{}", "")


def without_markdown(text: str) -> str:
    """Take bold type and code spans off the cells of a Markdown table."""
    is_table = re.search(r"\| ?:?---", text[:TOP_LENGTH])
    return _EMPHASIZED_CELL.sub(r"\1\3", text) if is_table else text


def without_mermaid(text: str, unwrapped: UnwrappedText) -> str:
    """Reduce a Mermaid flowchart to its ids and links.

    A vertex that has a shape may have no link, so each such vertex is noted in `unwrapped`.
    """

    def take_id(shape: re.Match[str]) -> str:
        unwrapped.vertices.append(shape[1])
        return shape[1]

    if not _MERMAID.search(text[:TOP_LENGTH]):
        return text
    text = _MERMAID_STYLE.sub(unwrapped.skip_match, _MERMAID.sub(unwrapped.skip_match, text, count=1))
    text = _MERMAID_SHAPE.sub(take_id, _MERMAID_LABEL_OR_CLASS.sub(" ", text))
    if " & " in text:
        raise ReadError(
            line_at(text, text.index(" & ")), "Mermaid's “&” is not read; write each link by itself"
        )
    return _rewrite(text, _MERMAID_LINK_RULES)
