"""Figures from Tables 1 to 5 of Pedruzzi, Nunes, Rosa and Arpini."""

from dataclasses import dataclass

TRAILER = (10, 3, 3)
PRICE_A_CUBIC_METRE = 225


@dataclass(frozen=True)
class Scenario:
    stops: int
    trips: tuple[tuple[int, int], ...]
    """The company's trips: pickings, and their cubic metres."""
    unused: tuple[int, ...]
    """Cubic metres empty in each truck of the paper's solution (Table 3)."""
    objective: float
    seconds: float
    seconds_to_best: float
    gap: float = 0
    lane_freight: int | None = None
    hold: tuple[int, int, int] = TRAILER

    @property
    def hold_volume(self) -> int:
        return self.hold[0] * self.hold[1] * self.hold[2]

    @property
    def cargo(self) -> int:
        return sum(volume for _, volume in self.trips)


SCENARIOS = {
    "1": Scenario(2, ((4, 51), (4, 50), (4, 42)), (18, 20), 9222.1, 1056, 5.8, lane_freight=7757),
    "2": Scenario(2, ((4, 63), (4, 64), (4, 58)), (27, 36, 22), 19125.3, 99, 9.4),
    "3": Scenario(
        2, ((4, 35), (4, 36), (4, 58)), (24, 27), 11475.4, 261.1, 47.9, lane_freight=11240
    ),
    "4": Scenario(2, ((4, 42), (6, 44)), (34, 60), 21150.2, 93, 4.1),
    "5": Scenario(2, ((6, 51), (4, 50)), (47, 32), 17775.2, 21.7, 3.3),
    "6": Scenario(2, ((4, 4), (4, 6)), (2,), 450.3, 52.6, 1.8, lane_freight=1596, hold=(6, 2, 1)),
    "7": Scenario(3, ((6, 57), (6, 50)), (29, 44), 16425.3, 953, 8.2),
    "8": Scenario(4, ((8, 71), (8, 60), (8, 71)), (22, 27, 19), 23817.8, 14400, 5040, gap=36.8),
}

# Scenario 4 with two 54 m³ trucks more, at this percentage of the trailers' price a cubic metre.
VARIANTS = {"4a": 130, "4b": 70, "4c": 100}
VARIANT_UNUSED = 22
VARIANT_COSTS = {"4a": 5590.2, "4b": 3897.2, "4c": 3987.2}
MONTHLY_SAVING = 20593
