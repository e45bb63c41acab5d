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


def corner_of(sentence, front, width, built):
    """`built` has the corners and the size of the boxes of each step of this wall."""
    under = re.search(r", on (\d+)", sentence)
    corners, (_, dy, dz) = built[int(under[1])] if under else ([], (0, 0, 0))
    if "at the left side" in sentence:
        left = 0
    elif "at its left end" in sentence:
        left = min(y for _, y, _ in corners)
    else:
        beside = re.search(r"right of (its top layer|the top layer of )?(\d*)", sentence)
        others, size = built[int(beside[2] or under[1])]
        base = max(z for _, _, z in others) if beside[1] else 0
        left = max(y for _, y, z in others if z >= base) + size[1]
    tops = [z + dz for _, y, z in corners if left - dy < y < left + width]
    return front, left, max(tops, default=0)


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
            low = corner_of(sentence, front, size[1] * number_before("across", sentence), built)
            corners = [
                tuple(at + copies * side for at, copies, side in zip(low, cell, size, strict=True))
                for cell in cells_of(sentence, int(count))
            ]
            built[int(badge)] = corners, size
            boxes += [(int(badge), product, corner, size) for corner in corners]
        front = max(corner[0] + size[0] for _, _, corner, size in boxes)
        yield boxes
