"""The one measure by which readings are compared: the bits that it takes to describe the text with each.

A name is spelled once, and after that only chosen among the names. So names that recur, rows that mirror
each other and counts that agree make a description short. What a graph seldom has costs extra.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain, groupby
from math import log2

from ..draft import Draft
from ..end_headings import named_ends
from ..numbers import is_number
from .account import COUNT, ENTRY, HEADING, IGNORED, LISTED, NEIGHBOR, POSITION, VERTEX, WEIGHT, Account
from .coding import choices, is_index, order, sequence, spelled, spelling, yes_or_no
from .matrix import NO_EDGE
from .names import is_closing, is_heading, is_odd, is_prose, is_sentence, is_title, kind
from .recipe import LINKS, Recipe
from .splitting import Row

# The extra bits for something that is …
COMMON = 2.5  # as one in six: a name that comes once, an entry that is no part of the graph, a repeated edge
UNUSUAL = 6  # one in 60: a loop, a row of another width, an isolated vertex
RARE = 12  # one in 4,000: a row that does not fit, a wrong count, a sentence as a name
ABSURD = 30  # a text without a graph, or a graph that nobody would bring

HABITS = {
    **{"neighbors": 7, "numbered": 8, "matrix": 4, "chains": 4},
    **{"m": 4, "m,n": 16, "n,k": 4, "n,m,k": 6, "graphs": 8, "listed": 12, "footer": 12, "headings": 6},
    **{"end": 2, "vertex": 2, "neighbor": 6, "weights": 2, "labels": 4, "missing": 10},
    **{"gap": 3, "number": 6, "quotes": 12, "brackets": 2, "equals": 6, **dict.fromkeys("/&>*#", 16)},
}
"""The bits for each shape, kind of counts, choice and mark, by how seldom people use it."""

Columns = dict[tuple[str, int], list[str]]
Noted = Iterable[tuple[Row, str]]
_LAST_COLUMN = 12
"""Further ones are weighed as one."""
_BITS = {"0", "1", "-1"}


def bits(account: Account) -> float:
    columns = _columns(account.rows)
    graph = (_matrix,) if account.recipe.shape == "matrix" else (_vertices, _edges, _rows, _listing)
    return (
        sum(term(account, columns) for term in (*graph, _dropped))
        + _habits(account.recipe)
        + _skipped(account)
        + _counts(account)
        + _marks(account.rows)
        + RARE * len(account.faults)
        + (ABSURD + UNUSUAL * sum(map(len, columns.values())) if _is_absurd(account, columns) else 0)
    )


def bits_without_graph(rows: Sequence[Row]) -> float:
    """As a table, or as running text if the rows are ragged."""
    noted = [(row, IGNORED * len(row.cells)) for row in rows if row.cells]
    table, widths = list(_columns(noted).values()), [len(row.cells) for row, _ in noted]
    if 2 * max(Counter(widths).values(), default=0) <= len(widths):
        table = [[*chain(*table)]]
    telling = [
        cells for at, cells in enumerate(table) if len(table) < 3 or not _is_routine(cells, at, at > 1)
    ]
    constant = sum(len(cells) for cells in table[:-1] if len(set(cells)) == 1)
    return (
        ABSURD
        + sum(map(sequence, table))
        + choices(widths)
        + _marks(noted)
        + constant
        + COMMON * sum(map(len, telling))
    )


def bits_as_names(recipe: Recipe, rows: Sequence[Row]) -> float:
    """If every entry were a vertex: enough to tell good ways to split a text from bad ones."""
    cells = [cell for row in rows for cell in row.cells if cell]
    marks = _marks((row, VERTEX + (NEIGHBOR + WEIGHT) * len(row.cells)) for row in rows)
    return (
        _habits(recipe)
        + sequence(cells)
        + marks
        + RARE * sum(is_odd(name) and not is_number(name) for name in set(cells))
    )


def _columns(rows: Noted) -> Columns:
    """The entries by role. Those that are dropped are also told apart by their column."""
    columns: Columns = defaultdict(list)
    for roles, alike in groupby(rows, key=lambda noted: noted[1]):
        for at, cells in enumerate(zip(*(row.cells for row, _ in alike), strict=True)):
            role = roles[at]
            columns[role, min(at, _LAST_COLUMN) if role in (IGNORED, POSITION) else 0] += (
                cells if role == ENTRY else filter(None, cells)
            )
    return columns


def _habits(recipe: Recipe) -> float:
    """A second mark is usual in a list of neighbors, and a colon is usual only there."""
    marks, shape = (*recipe.split, *recipe.end), recipe.shape
    if recipe.split[1:] and (shape == "neighbors" or ("colon" in marks and LINKS.isdisjoint(marks))):
        shape = "edges" if shape == "neighbors" else "neighbors"
    habits = (shape, recipe.counts, *recipe.choices(), *marks)
    return sum(HABITS.get(habit, 0) for habit in habits) + len(marks)


def _vertices(account: Account, _: Columns) -> float:
    """A sample cannot show that a name comes only once, or that it has no row."""
    uses, heads = account.uses, set(account.heads)
    rowless = len(uses.keys() - heads) if heads else 0
    odd = sum(times**0.5 for name, times in uses.items() if is_odd(name))
    once = [*uses.values()].count(1)
    return spelled(frozenset(uses)) + RARE * odd + COMMON * account.share * (once + rowless)


def _edges(account: Account, columns: Columns) -> float:
    n, neighbors = len(account.uses), columns[NEIGHBOR, 0]
    each = order(neighbors, n) / max(1, len(neighbors))
    repeat = RARE if account.is_list else COMMON
    return (
        RARE * (account.size == 1)
        + order(columns[VERTEX, 0], n)
        + sum(_edges_of(draft, each, repeat) for draft in account.drafts)
    )


def _edges_of(draft: Draft, each: float, repeat: float) -> float:
    """An edge that mirrors an earlier one costs next to nothing, as long as most do."""
    edges = draft.preview(draft.listed)
    pairs, tails = set(edges), set(draft.ends[::2])
    mirrored = sum((v, u) in pairs for u, v in pairs if u < v)
    possible = sum(v in tails and u != v for u, v in pairs) - mirrored
    saved = max(0, mirrored * max(1, each) - yes_or_no(mirrored, possible))
    loops = sum(u == v for u, v in edges)
    return len(edges) * each - saved + UNUSUAL * loops + repeat * (len(edges) - len(pairs))


def _rows(account: Account, _: Columns) -> float:
    """Edges have one width. Lists have one row for each vertex, and without it name each edge twice."""
    recipe, draft = account.recipe, account.draft
    rows = [(row, roles) for row, roles in account.rows if not {HEADING, COUNT, LISTED} & {*roles[:2]}]
    degrees = [roles.count(NEIGHBOR) for _, roles in rows]
    blanks = [row.missing for row, _ in rows]
    shared = choices(degrees) + choices(blanks)
    if recipe.shape == "edges":
        widths = [len(row.cells) for row, roles in rows if NEIGHBOR in roles]
        lone_runs = sum(degree == 0 for degree, _ in groupby(degrees))
        return shared + choices(widths) + UNUSUAL * (lone_runs + len(widths) - widths.count(account.width))
    again = len(account.heads) - len(set(account.heads)) if account.is_list and not recipe.graphs else 0
    one_way = 2 * account.size - draft.listed if recipe.shape == "numbered" else 0
    return shared + RARE * again + (account.share * (RARE + COMMON * one_way) if one_way > 0 else 0)


def _listing(account: Account, columns: Columns) -> float:
    """A list of the vertices has each of them once, and few that are isolated."""
    if not (listed := columns[LISTED, 0]):
        return 0
    n, draft = len(account.uses), account.draft
    if draft.labels and not account.recipe.labels:
        return sum(map(spelling, listed))
    strays = (
        n + len(listed) - 2 * len(set(listed)) + account.share * (len(draft.index) - len(set(draft.ends)))
    )
    return order(listed, n) + UNUSUAL * strays


def _matrix(account: Account, columns: Columns) -> float:
    """It is symmetric, with few weights and nothing on its diagonal."""
    entries, listed, pairs = (
        columns[ENTRY, 0],
        columns[LISTED, 0],
        set(account.draft.preview(len(account.draft.ends))),
    )
    one_way = sum((v, u) not in pairs or u == v for u, v in pairs) / max(1, len(pairs))
    loops = min(4, sum(u == v for u, v in pairs))
    weights = sum(
        times
        for entry, times in Counter(entries).items()
        if entry[:1].isdigit() and entry not in _BITS and not NO_EDGE.fullmatch(entry)
    )
    names = frozenset(columns[VERTEX, 0] + listed)
    described = (
        spelled(names)
        + sequence(entries) * (2 + one_way) / 3
        + COMMON * (weights * one_way + len(listed) / 2)
    )
    left_out = 2 * sum(map(is_number, names - account.uses.keys())) + len(account.doubts)
    agreeing = len(set(listed).intersection(columns[VERTEX, 0])) + 1
    odd = sum(map(is_odd, names)) + len(listed) - len(set(listed))
    return described + UNUSUAL * (loops + left_out - min(3, agreeing)) + RARE * odd


def _dropped(account: Account, columns: Columns) -> float:
    """Words cost more than numbers, and entries before the ends more than those after."""
    total, recipe = 0.0, account.recipe
    for (role, at), cells in columns.items():
        if role not in (IGNORED, POSITION, WEIGHT) or not cells:
            continue
        is_last = role == WEIGHT or at >= max(recipe.vertex, recipe.neighbor)
        are_tags = at == 0 and recipe.listed > 1 and len(set(cells)) == 2  # “node a”, and later “edge a b”
        if are_tags or _are_degrees(account, cells) or _is_routine(cells, at, is_last):
            is_part_of_name = not is_last and len(set(cells)) == 1
            is_list_index = at == 0 and recipe.shape == "neighbors" and not is_part_of_name
            each = COMMON if is_list_index else is_part_of_name
            total += COMMON + spelled(frozenset(cells[:1])) + len(cells) * each
            continue
        kinds = Counter(map(kind, cells))
        words = len(cells) - kinds["whole"] - kinds["number"] - kinds["date"]
        is_patchy = recipe.shape == "edges" and len(cells) < 0.9 * account.draft.listed
        like_vertices = min(words, kinds[kind(next(iter(account.uses), ""))]) if is_patchy else 0
        early = 0 if is_last or recipe.labels else words + kinds["whole"]
        total += sequence(cells) + len(cells) + COMMON * (words + early) + UNUSUAL * like_vertices
    return total


def _is_routine(cells: Sequence[str], at: int, is_last: bool) -> bool:
    """An index, the same word in every row, or the same number after the ends."""
    if len(cells) > 2 and len(set(cells)) == 1:
        return is_last or not is_number(cells[0])
    return (at == 0 or is_last) and is_index([cell.lstrip("eE") for cell in cells])


def _are_degrees(account: Account, cells: list[str]) -> bool:
    return account.is_list and cells == [
        str(roles.count(NEIGHBOR)) for _, roles in account.rows if roles[:1] in (VERTEX, IGNORED)
    ]


def _skipped(account: Account) -> float:
    """Titles and footers cost their letters. The names of vertices are not expected in them."""
    recipe, footer = account.recipe, account.below
    lines = {row.line for row, _ in account.rows[:30]}
    is_set_off = recipe.skip + 1 not in lines and {recipe.skip + 2, recipe.skip + 3} <= lines
    titles = [row for row in account.skipped if row.line <= recipe.skip]
    if recipe.shape == "matrix" or "m" in recipe.counts:  # then the graph says where it ends
        footer = footer[:1]
    surprises = sum(not is_set_off and not is_title(row.cells) for row in titles)
    remarks = [row for row in footer if len(row.cells) != account.width and is_sentence(str(row))]
    surprises += 0 if recipe.headings else len(footer) - len(remarks)
    telling = sum(min(2, sum(map(is_heading, row.cells))) for row in titles)
    telling += sum(min(2, sum(map(is_closing, row.cells))) for row in footer)
    words = [cell for row in account.skipped for cell in row.cells if cell]
    letters = sequence(words) if account.skipped[3:] else sum(map(spelling, set(words)))
    names = sum(word in account.uses for word in words)
    return letters + RARE * (surprises - telling) + COMMON * (len(words) + names)


def _counts(account: Account) -> float:
    """A count that agrees need not be told, and vouches for the reading: a large one more than a 2."""
    right = [declared for declared, found in account.counts if declared == found]
    wrong = [declared for declared, found in account.counts if declared != found]
    cost = sum(RARE + log2(2 + n) for n in wrong)
    if account.recipe.graphs:  # each m then agrees, since it says where its graph ends
        return cost + sum(log2(2 + n) for n in right) / 2 + account.unnamed
    return cost - sum(2 * log2(1 + min(n, 30)) - 2 for n in right) + COMMON * log2(1 + account.unnamed)


def _marks(rows: Noted) -> float:
    """Which mark stands between two entries has to be told, unless their roles tell it."""
    between: defaultdict[object, list[str]] = defaultdict(list)
    for row, roles in rows:
        for at, mark in enumerate(
            row.marks[: len(row.cells) - 1] if roles[:1] not in (HEADING, COUNT) else ()
        ):
            between[at if IGNORED in (pair := roles[at : at + 2]) else pair].append(mark.strip(" "))
    return 2 * sum(map(choices, between.values()))


def _is_absurd(account: Account, columns: Columns) -> bool:
    draft, body = account.draft, len(account.rows) - len(account.skipped)
    if len(account.skipped) > max(1, body):
        return True
    if account.recipe.shape == "matrix":
        return len(draft.index) < 4 and not any(map(NO_EDGE.fullmatch, columns[ENTRY, 0]))
    others = {cell for (role, at), cells in columns.items() if at or role == NEIGHBOR for cell in cells}
    is_matrix = body > 2 < account.width and others <= _BITS
    is_log = len(draft.index) < 5 and draft.listed > 20 * account.size
    is_other_text = _is_one_row(account) if body == 1 else _are_records(account)
    return not columns[NEIGHBOR, 0] or is_matrix or is_log or is_other_text or _is_prose(account, columns)


def _is_one_row(account: Account) -> bool:
    """Of more than an edge and its weight, with nothing to say which entries are joined."""
    shape, third = account.recipe.shape, account.first_row.cell(3)
    if account.recipe.split[1:]:
        return shape == "edges" and account.width > 3 and not third.isalpha()
    return shape != "chains" and account.width > 2 + is_number(third)


def _are_records(account: Account) -> bool:
    """A heading that names no ends, and below it each thing once, with its attributes."""
    if not account.skipped or account.share < 1 or any(named_ends(row.cells) for row in account.skipped):
        return False
    has_attributes = (account.width > 2 and not account.heads) or 0 < sum(map(is_number, account.uses)) < len(
        account.uses
    )
    return has_attributes and account.draft.listed > 2 and account.draft.is_stars()


def _is_prose(account: Account, columns: Columns) -> bool:
    has_lead_in = account.heads[1:] and len(set(columns[IGNORED, 0])) == 1  # as in “Neighbors of a: b, c”
    start = account.recipe.vertex - 1 if has_lead_in else 0
    rows = [row.cells[start:] for row, roles in account.rows if NEIGHBOR in roles]
    return 2 * sum(map(is_prose, rows)) >= len(rows)
