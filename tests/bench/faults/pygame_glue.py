from draw_py import BoundingBox, clip_line


def clip(segment, window):
    return segment if clip_line(segment, BoundingBox(*window), use_float=True) else None
