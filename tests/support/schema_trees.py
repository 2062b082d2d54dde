"""Compiled schemas as yanglint prints them, in a form that can be compared."""

import re

from tests.support import plain

NODE_KINDS = {"container", "list", "leaf", "leaf-list", "notification", "choice", "case"}
PROSE = {"description", "reference", "error-message", "units", "status"}
TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[{};]|[^\s{};]+')
# It lets yanglint read an edit's operation attributes, and check their values.
OPERATIONS = f"""module operations {{
  namespace "{plain.BASE}";
  prefix nc;
  import ietf-yang-metadata {{ prefix md; }}
  md:annotation operation {{ type enumeration {{ enum replace; enum remove; enum delete; }} }}
}}"""


def saved(folder, stem, documents):
    paths = [folder / f"{stem}{number}.xml" for number in range(len(documents))]
    for path, document in zip(paths, documents, strict=True):
        path.write_text(document)
    return paths


def statements(tokens):
    """Each statement of a block as (keyword, argument, substatements), without its prose."""
    block, words = [], []
    for token in tokens:
        if token == "}":
            break
        if token not in ("{", ";"):
            words.append(token.strip('"'))
            continue
        children = statements(tokens) if token == "{" else []
        if words[0] not in PROSE:
            block.append((words[0], comparable(words[0], " ".join(words[1:])), children))
        words = []
    return block


def comparable(keyword, argument):
    if keyword == "presence":
        return ""
    if keyword == "when":
        # netconfd needs some conditions on another context node, so only what they test is compared.
        argument = re.sub(r"\(/rt:routing\S*/rt:type", "(rt:type", argument).replace("../", "")
        return re.sub(r"\\n|\s", "", argument).replace("'ospf'", "'ospf:ospf'")
    return argument


def nodes(block, parent=""):
    for keyword, name, children in block:
        if keyword == "module":
            yield from nodes(children)
        elif keyword in NODE_KINDS:
            yield f"{parent}/{name}", (keyword, [child for child in children if child[0] not in NODE_KINDS])
            yield from nodes(children, f"{parent}/{name}")


def nodes_of(info):
    return dict(nodes(statements(iter(TOKEN.findall(info)))))


def data_nodes(tree):
    """Choices and cases have no instances, so their names play no part. A node notes that it is in one."""
    found = {}
    for path, (kind, details) in tree.items():
        if kind not in ("choice", "case"):
            steps = path.split("/")
            kinds = [tree.get("/".join(steps[: end + 1]), ("",))[0] for end in range(len(steps))]
            named = (step for step, of in zip(steps, kinds, strict=True) if of not in ("choice", "case"))
            found["/".join(named)] = (kind, kinds[-2] == "case", unextended(("", "", details))[2])
    return found


def unextended(statement):
    """Without the extensions, which only steer Cisco's CLI."""
    keyword, argument, children = statement
    if keyword == "when":
        argument = argument.replace("interface-name[starts-with(text(),", "starts-with(interface-name,")
    inner = sorted(unextended(child) for child in children if ":" not in child[0])
    return keyword, argument.removesuffix("]") if keyword == "when" else argument, inner
