"""Joins a folder of frames, each named NUMBER-MILLISECONDS.png, into a GIF."""

import sys
from pathlib import Path

from PIL import Image

paths = sorted(Path(sys.argv[1]).glob("*.png"))
frames = [Image.open(path).convert("RGB") for path in paths]
# With one palette and no dithering, what stands still costs nothing.
palette = frames[len(frames) // 3].quantize(255, method=Image.Quantize.FASTOCTREE)
first, *rest = [frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames]
durations = [int(path.stem.split("-")[1]) for path in paths]
first.save(sys.argv[2], save_all=True, append_images=rest, duration=durations, loop=0, optimize=True)
