#!/usr/bin/env python3
"""Lists the string literals that look like text for users but that xgettext would not find, and the marked ones
that use a word which the trade does not.

    unmarked_text.py [FILE or FOLDER]...    by default core, ui and app

A literal that is not for users takes the comment `// not shown`, at the end of its line or on the line before its
statement. A file with no text for users at all may say `// NO-TRANSLATION: why` once.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]

# The arguments that xgettext gathers, counted from 0. translations/CMakeLists.txt has the same list.
MARKING = {"say": {0}, "phrase": {0}, "message": {1}, "counted": {1, 2}, "inUs": {0}, "marked": {0}}

# Nothing that is given to these is read by a user.
UNSEEN = {
    "setObjectName", "findChild", "findChildren", "setStyleSheet", "setDefaultStyleSheet", "QRegularExpression",
    "regex", "QKeySequence", "setProperty", "property", "inherits", "static_assert", "assert", "Q_ASSERT",
    "logic_error", "getenv", "qputenv", "qunsetenv", "qEnvironmentVariable", "qEnvironmentVariableIsSet", "QFont",
    "setFamily", "setFamilies", "fromTheme", "setOrganizationName", "setApplicationName", "deprecated", "_Pragma",
}

# Each word that is not to be used, with what to write; and whether it is right in a pattern for US terminology.
REPLACED = [
    (r"(?<!operator )\bmats?\b", "grid", False),
    (r"\bsurfacings?\b", "surface layer", False),
    (r"\bfeeds?\b", "infeed", False),
    (r"\btolerable\b(?! risk)", "permissible", True),
    (r"\bgrading conductors?\b", "grading electrode", False),
    (r"\bground(ing|ed)\b", "earthing or earthed", True),
    (r"\bGPR\b", "EPR", True),
]

TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/)
      | (?P<directive>^[ \t]*\#[ \t]*(?:include|pragma|error)[^\n]*)
      | (?:u8|[uUL])?R"(?P<fence>[^(\s]*)\((?P<raw>.*?)\)(?P=fence)"
      | (?:u8|[uUL])?"(?P<plain>(?:\\.|[^"\\\n])*)"
      | (?P<other>\d[\w.']*|(?:u8|[uUL])?'(?:\\.|[^'\\\n])+'|\w+|\S)""",
    re.S | re.X | re.M,
)

# A clause is cited as the standard prints it, in every language.
CITATION = re.compile(r"\b(EN|UK|IEEE|S34)\b[\d :,-]* (Table|Annex)\b")

SYMBOLS = {word for line in (HERE / "symbols.txt").read_text().splitlines() for word in line.split("#")[0].split()}


@dataclass
class Token:
    text: str
    line: int
    last_line: int
    is_literal: bool = False


@dataclass
class Bracket:
    """One that is open, with the name that stands before it."""

    mark: str
    name: str
    argument: int = 0


def tokens_of(source):
    """The tokens, with adjacent literals joined; and the lines that are excused, alone or with their statement."""
    tokens, lines, statements = [], set(), set()
    line, counted_to = 1, 0
    for match in TOKEN.finditer(source):
        line += source.count("\n", counted_to, match.start())
        counted_to = match.start()
        last_line = line + match[0].count("\n")
        if match["comment"] and re.search(r"//\s*not shown", match["comment"], re.I):
            if tokens and tokens[-1].last_line == line:
                lines.add(line)
            else:
                statements.add(len(tokens))
        elif match["other"]:
            tokens.append(Token(match["other"], line, line))
        elif match["raw"] is not None or match["plain"] is not None:
            text = match["raw"] or re.sub(r"\\[nrt]", "\n", match["plain"] or "")
            if tokens and tokens[-1].is_literal:
                tokens[-1].text += text
                tokens[-1].last_line = last_line
            else:
                tokens.append(Token(text, line, last_line, True))
    return tokens, lines, statements


def name_before(tokens, index):
    """Of the function that a bracket calls, or of the type of the variable that it initialises."""
    index -= 1
    if tokens[index].text == ">":
        index = next((i for i in range(index, max(index - 12, 0), -1) if tokens[i].text == "<"), index) - 1
    return tokens[index - 1].text if tokens[index - 1].text in UNSEEN else tokens[index].text


def literals_of(source):
    """Each literal, with the function that marks it if one does, and whether it is known not to be shown."""
    tokens, lines, statements = tokens_of(source)
    open_brackets = []
    excused_depth = None
    for index, token in enumerate(tokens):
        if index in statements and excused_depth is None:
            excused_depth = len(open_brackets)
        if token.is_literal:
            call = open_brackets[-1] if open_brackets else Bracket("", "")
            alone = tokens[index - 1].text in "(," and tokens[index + 1].text in ",)"
            is_marked = alone and call.mark == "(" and call.argument in MARKING.get(call.name, ())
            unseen = (
                excused_depth is not None
                or not lines.isdisjoint(range(token.line, token.last_line + 1))
                or any(bracket.name in UNSEEN for bracket in open_brackets)
                or tokens[index - 1].text == "throw"
            )
            yield token, call.name if is_marked else None, unseen
        elif token.text in "([{":
            open_brackets.append(Bracket(token.text, name_before(tokens, index)))
        elif token.text in ")]}" and open_brackets:
            open_brackets.pop()
            ends_block = token.text == "}" and index + 1 < len(tokens) and tokens[index + 1].text not in ",;)}("
            if excused_depth is not None and len(open_brackets) < excused_depth + ends_block:
                excused_depth = None
        elif token.text == "," and open_brackets:
            open_brackets[-1].argument += 1
        elif token.text == ";" and excused_depth == len(open_brackets):
            excused_depth = None


def looks_like_prose(text):
    """A word beside a space, or one with a capital. A lone word in small letters is taken for a key."""
    if re.search(r"[\w-]+ ?: ?[^;{}]+; *(}|$)|\\[bdsw]|\(\?|\[\^", text) and not re.search(r"\w\. ", text):
        return False  # a style sheet or a regular expression
    text = re.sub(r"<style.*?</style>|<[/?!]?[a-zA-Z][^<>]*(>|$)|^[^<>]*['\"/]>|&#?\w+;", "", text, flags=re.S)
    text = re.sub(r"""[\w:-]+=("[^"]*"?|'[^']*'?)""", "", text)
    text = CITATION.sub("", text)
    text = re.sub(r"\{[^{}]*\}|%\d", "0", text)
    for match in re.finditer(r"(?<![\w./*#+-])&?([A-Za-z][a-z&]*[a-z])(?![\w/]|[.+-]\w)", text):
        word = match[1].replace("&", "")
        if word not in SYMBOLS and (word[0].isupper() or " " in text or "…" in text):
            return True
    return False


def complaints_about(source):
    excused = "// NO-TRANSLATION:" in source
    for token, marker, unseen in literals_of(source):
        shown = token.text.replace("\n", "\\n")
        if marker:
            for pattern, better, is_us in REPLACED:
                found = re.search(pattern, token.text.replace("&", ""), re.I)
                if found and not (is_us and marker == "inUs"):
                    yield token.line, f'write "{better}" for "{found[0]}": "{shown}"'
        elif not excused and not unseen and looks_like_prose(token.text):
            yield token.line, f'not marked: "{shown}"'


def main(names):
    count = 0
    for path in [Path(name) for name in names] or [ROOT / "core", ROOT / "ui", ROOT / "app"]:
        for file in sorted(path.rglob("*.[ch]pp")) if path.is_dir() else [path]:
            for line, complaint in complaints_about(file.read_text(encoding="utf-8")):
                print(f"{file.relative_to(ROOT) if file.is_relative_to(ROOT) else file}:{line}: {complaint}")
                count += 1
    return 1 if count else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
