"""The countries and regions whose holidays can be chosen. The browser knows the countries' names."""


def codes() -> list[str]:
    from holidays.registry import COUNTRIES

    return [names[1] for names in COUNTRIES.values()]


def regions(country: str) -> list[tuple[str, str]]:
    """The code and name of each."""
    import holidays

    if country not in codes():
        return []
    calendar = holidays.country_holidays(country)
    names = {code: name for name, code in reversed(calendar.subdivisions_aliases.items())}
    return sorted(((code, names.get(code, code)) for code in calendar.subdivisions), key=lambda pair: pair[1])
