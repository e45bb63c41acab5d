from dataclasses import dataclass, field
from html import escape


@dataclass(frozen=True)
class Report:
    """A plan's page, with its 3D view and loading sheets. A notebook shows it in place."""

    html: str = field(repr=False)
    height: int = 900
    """In a notebook, in pixels."""

    def _repr_html_(self) -> str:
        # In a frame, its styles and ids cannot clash with the notebook's or another report's. A
        # frame's links would lead to the notebook's own address, unless it has a base.
        page = self.html.replace("<head>", '<head><base href="about:srcdoc">', 1)
        return (
            f'<iframe sandbox="allow-scripts" title="Load plan" srcdoc="{escape(page)}" '
            f'style="width: 100%; height: {self.height}px; border: 0"></iframe>'
        )
