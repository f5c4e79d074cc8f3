"""Ties a part that is not a sheet's, such as a ribbon, into an Office file."""

from xles.xlsx.package import Package


def link(package: Package, links: str, kind: str, target: str) -> None:
    """Add a relationship to the part `links`."""
    number = len(package.xml(links)) + 1
    _append(package, links, f'<Relationship Id="rId{number}" Type="{kind}" Target="{target}"/>')


def declare(package: Package, part: str, content_type: str) -> None:
    _append(package, "[Content_Types].xml", f'<Override PartName="/{part}" ContentType="{content_type}"/>')


def _append(package: Package, part: str, element: str) -> None:
    before, _, closing = package.text(part).rpartition("</")
    package.parts[part] = f"{before}{element}</{closing}".encode()
