"""A scanned answer page that is bent, resized and scribbled on, and then read."""

import struct
from dataclasses import asdict
from pathlib import Path

import cv2
import numpy as np

from fuzz_targets import DESK, Target
from grader.exams.answer_pages import load_pages
from grader.exams.storage import load_made_exam
from grader.scans.files import Grey, Picture, open_pages
from grader.scans.pages import read_page

POSE = struct.Struct("8b2B")
"""How far each corner is moved, and the picture's width and height."""
STROKE = struct.Struct("6B")
"""Its two ends, its width and its grey."""
MOST_STROKES = 200

UPRIGHT = POSE.pack(*[0] * 8, 150, 212)
SEEDS = [
    UPRIGHT,
    POSE.pack(20, 9, -12, 4, -3, -15, 8, -6, 110, 160),
    UPRIGHT + b"".join(STROKE.pack(20, y, 230, y + 3, 1, 0) for y in range(50, 200, 12)),
    UPRIGHT + STROKE.pack(0, 0, 255, 0, 255, 255) + STROKE.pack(0, 255, 60, 255, 255, 255),
]


def target(folder: Path) -> Target:
    made = DESK / "made"
    pages = {page.code: page for page in load_pages(made, load_made_exam(made))}
    content = (made / "answers/upload-00003.tif").read_bytes()
    scan = open_pages(content, content, "scan").picture(0).pixels
    told = next(iter(pages.values()))

    def run(data: bytes) -> object:
        pose, strokes = data[: POSE.size].ljust(POSE.size, b"\0"), data[POSE.size :]
        picture = _posed(_scribbled_on(scan, strokes), pose)
        reading, crops = read_page(Picture(picture), pages, ",", told)
        return asdict(reading), list(crops)

    return run, SEEDS


def _scribbled_on(scan: Grey, strokes: bytes) -> Grey:
    page, (height, width) = scan.copy(), scan.shape
    count = min(len(strokes) // STROKE.size, MOST_STROKES)
    for x0, y0, x1, y1, thickness, grey in STROKE.iter_unpack(strokes[: count * STROKE.size]):
        start, end = ((x * width // 255, y * height // 255) for x, y in ((x0, y0), (x1, y1)))
        cv2.line(page, start, end, grey, 1 + thickness**2 // 200)
    return page


def _posed(page: Grey, pose: bytes) -> Grey:
    *moves, across, down = POSE.unpack(pose)
    size = (1 + 8 * across, 1 + 8 * down)
    corners = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])
    moved = (corners + np.reshape(moves, (4, 2)) / 300) * size
    bend = cv2.getPerspectiveTransform(
        (corners * page.shape[::-1]).astype(np.float32), moved.astype(np.float32)
    )
    return np.asarray(cv2.warpPerspective(page, bend, size, borderValue=255), dtype=np.uint8)
