"""Images → a looping GIF, written as they come, so a long lesson needs no more memory than a short."""

from collections.abc import Iterable

import numpy as np
from PIL import GifImagePlugin, Image

from detour_lab.export.page.drawing import INK, PAPER, tinted
from detour_lab.storyboard.roles import STYLES

_UNCHANGED = 255  # the transparent index, through which the frame before shows
_KEEP_FRAME = 1  # GIF's disposal method


def looping_gif(frames: Iterable[tuple[Image.Image, int]]) -> bytes:
    """Each image comes with its time on screen, in milliseconds."""
    palette, chunks, before = _palette(), [], None
    for image, duration in frames:
        indexed = image.quantize(palette=palette, dither=Image.Dither.NONE)
        pixels = np.asarray(indexed)
        if before is None:
            indexed.putpalette(bytes(palette.getpalette() or ()).ljust(768, b"\xff"))
            chunks += GifImagePlugin.getheader(indexed, info={"loop": 0})[0]
            chunks += GifImagePlugin.getdata(indexed, duration=duration, disposal=_KEEP_FRAME)
        else:
            changes = Image.fromarray(np.where(pixels == before, np.uint8(_UNCHANGED), pixels))
            chunks += GifImagePlugin.getdata(
                changes, duration=duration, disposal=_KEEP_FRAME, transparency=_UNCHANGED
            )
        before = pixels
    return b"".join([*chunks, b";"])


def _palette() -> Image.Image:
    """The roles' colours fading to white. One palette for all frames keeps them from flickering."""
    colours = [tinted(INK, step / 16) for step in range(1, 17)]
    for style in STYLES.values():
        colours += [tinted(style.colour, step / 7) for step in range(1, 8)]
        colours += [tinted(style.on_dark, part) for part in (style.tint, 0.14, 0.2, 0.25, 0.3)]
    # Pillow matches colours coarsely, and would take one that is nearly white for the paper.
    colours = [c for c in dict.fromkeys(colours) if min(bytes.fromhex(c[1:])) < 244]
    palette = Image.new("P", (1, 1))
    palette.putpalette(b"".join(bytes.fromhex(c[1:]) for c in [PAPER, *colours][:_UNCHANGED]))
    return palette
