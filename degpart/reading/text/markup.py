"""A graph set in LaTeX, Markdown or Mermaid, turned into the plain text that it shows."""

import re

from ..lines import line_at
from ..refusals import Broken
from .unwrapped_text import UnwrappedText

_LATEX = {
    r"\\begin\{(?:tabular|array)\}\{.*\}|\\(?:begin|end)\{\w+\*?\}": "",
    r"\\(?:left|right)(?=\\?[(){}\[\]])|\\(?:hline|(?:top|mid|bottom)rule|centering|q?quad)": "",
    r"\\[\[\],;! ](?<!\\\\ )|\$": "",
    r"\\(?:text\w*|math\w+)\{([^{}]*)\}|(?<=_)\{(\w+)\}": r"\1\2",
    r"\\([{}_])": r"\1",
    r"\\(?:to|(?:left)?rightarrow|sim)\b": "→",
    r"\\[lc]?dots": "…",
}
_MERMAID = re.compile(r"(?m)^ *+(?:(?:graph|flowchart) (?:LR|RL|TB|TD|BT)\b|(?:graph|flowchart)$(?=\n.*--))")
_MERMAID_STYLE = re.compile(
    r"(?m)^ *+(?:(?:style|linkStyle|classDef|class|click|subgraph|direction) .*|end *)$"
)
_MERMAID_LINKS = {
    r"(?m)(?<= )-- [^->\n]+ (?=--[->])|; *$|^ *;": "",
    r"-\.+->|==+>": "-->",
    r"-\.+-|===+": "---",
}


def _rewrite(text: str, rules: dict[str, str]) -> str:
    for pattern, replacement in rules.items():
        text = re.sub(pattern, replacement, text)
    return text


def without_latex(text: str) -> str:
    text = re.sub(r"\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5]", "↔", text)  # Mathematica's, not LaTeX's \[
    if not re.search(r"\\begin\{(?:\w*matrix|array|tabular|align|equation)|\\\{.*\\\}|^\s*\$.*=", text):
        return text
    if "&" not in text or re.search(r"&\s*=", text):
        return _rewrite(re.sub(r"&|\\\\", "", text), _LATEX)
    text = re.sub(r"(?m)\\\\ *$", "", text).replace("\\\\", "\n")
    text = re.sub(r"(?m)^.*=\s*(?=(?:\\left.)?\s*\\begin)|\\(?:left|right)[()\[\]]", "", text)
    return re.sub(r"(?<! ) *+(?<!\\)& *", "\t", _rewrite(text, _LATEX)).replace("{}", "")


def without_markdown(text: str) -> str:
    """Bold type and code spans in the cells of a table."""
    is_table = re.search(r"\| ?:?---", text[:2000])
    return re.sub(r"(?<=\|)( *)(\*\*|`)([^|*`\n]+)\2(?= *\|)", r"\1\3", text) if is_table else text


def without_mermaid(text: str, unwrapped: UnwrappedText) -> str:
    """Only the ids and the links. A vertex that has a shape may have no link."""

    def take_id(found: re.Match[str]) -> str:
        unwrapped.vertices.append(found[1])
        return found[1]

    if not _MERMAID.search(text[:2000]):
        return text
    text = _MERMAID_STYLE.sub(unwrapped.skip_match, _MERMAID.sub(unwrapped.skip_match, text, count=1))
    text = re.sub(r" ?\|[^|\n]*\||:::\w+", " ", text)
    text = re.sub(r'\b(\w++)[(\[{]++(?:"[^"\n]*"|[^])}\n]*+)[])}]++', take_id, text)
    if " & " in text:
        raise Broken(line_at(text, text.index(" & ")), "Mermaid's “&” is not read; write each link by itself")
    return _rewrite(text, _MERMAID_LINKS)
