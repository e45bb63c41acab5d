"""A loader who has the sheet, and no sight of the plan."""

import re

WALLS = """walls => walls.map((wall) =>
  [...wall.querySelectorAll(".step, .rest")].map((line) =>
    [line.querySelector(".badge"), line.querySelector("p")].map((it) => it.textContent)))"""


def number_before(word, sentence):
    found = re.search(rf"(\d+) {word}", sentence)
    return int(found[1]) if found else 1


def cells_of(sentence, count):
    """Where each box goes in its block: how far back, across and up, in boxes."""
    deep, across = number_before("deep", sentence), number_before("across", sentence)
    layer = [(x, y) for x in range(deep) for y in range(across)]
    if "(from the left)" in sentence:
        layer.sort(key=lambda it: it[::-1])
    return [(*layer[i % len(layer)], i // len(layer)) for i in range(count)]


def corner_of(sentence, front, built):
    """`built` has the lowest and the highest corner of each step of this wall."""
    z = 0
    if "on the floor" not in sentence:
        under = int(re.search(r", on (\d+)", sentence)[1])
        z = built[under][1][2]
    if "at the left side" in sentence:
        return front, 0, z
    if beside := re.search(r"right of (\d+)", sentence):
        return front, built[int(beside[1])][1][1], z
    assert "at its left end" in sentence, sentence
    return front, built[under][0][1], z


def rebuilt(sheet, margin):
    """For each wall of a sheet in millimetres: its boxes, as step, product, corner and size."""
    front = 0
    for wall in sheet.locator(".wall").evaluate_all(WALLS):
        built, boxes = {}, []
        for badge, text in wall:
            sentence = text.replace("\u00a0", " ")
            count, product = re.match(r"(\d+) × ([^ ,]+)", sentence).groups()
            dx, dy, dz = map(int, re.search(r"(\d+) × (\d+) × (\d+) mm", sentence).groups())
            assert ("lengthwise" in sentence, "crosswise" in sentence) == (dx > dy, dx < dy)
            size = (dx + margin, dy + margin, dz)
            low = corner_of(sentence, front, built)
            corners = [
                tuple(at + copies * side for at, copies, side in zip(low, cell, size, strict=True))
                for cell in cells_of(sentence, int(count))
            ]
            built[int(badge)] = low, [max(it[i] for it in corners) + size[i] for i in range(3)]
            boxes += [(int(badge), product, corner, size) for corner in corners]
        front = max(high[0] for _, high in built.values())
        yield boxes
