import math

import pytest
from mechcheck.engine.messages import TextError
from mechcheck.engine.reading.numbers import decimal_marks, read_number
from mechcheck.engine.reading.quantities import read_quantity
from mechcheck.engine.reading.units import read_unit
from support import UNITS

LBF = 4.4482216152605


def read(text, unit, mark=None):
    declared = read_unit(unit)
    return declared.scale.from_si(read_quantity(text, declared, "x", mark).value)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("1,5 mm", "mm", 1.5),
        ("0,500 mm", "mm", 0.5),
        ("1,500.5 N", "N", 1500.5),
        ("1.500,5 N", "N", 1500.5),
        ("1,500,000 N", "N", 1.5e6),
        ("1,50,000 N", "N", 1.5e5),
        ("1.500 mm", "mm", 1.5),
        ("10 000 rpm", "rpm", 10000),
        ("10\u202f000 rpm", "rpm", 10000),
        ("1'200 rpm", "rpm", 1200),
        ("1 1/2 in", "mm", 38.1),
        ("1-1/2 in", "mm", 38.1),
        ('3/4"', "mm", 19.05),
        ("-1 1/2 in", "in", -1.5),
        ("14½°", "deg", 14.5),
        ("1/7500", "", 1 / 7500),
        ("3:1", "", 3),
        ("3.5 to 1", "", 3.5),
        ("010", "", 10),
        ("1e6", "", 1e6),
        ("2.07×10⁵ MPa", "GPa", 207),
        ("10^6", "", 1e6),
        (".5mm", "mm", 0.5),
        ("−15 MPa", "MPa", -15),
        ("99 %", "", 0.99),
        ("20 teeth", "", 20),
        *((text, "rpm", 1500) for text in ("25 Hz", "25 rev/s", "1500 1/min", "1500/min", "1500 min⁻¹")),
        *((text, "rpm", 1500) for text in ("1500 RPM", "1500 r.p.m.", "1500 r/min", "25 rps")),
        ("157.08 rad/s", "rpm", 157.08 * 30 / math.pi),
        ("1500 rpm", "rad/s", 50 * math.pi),
        ("600 rpm", "Hz", 10),
        ("2 turns", "deg", 720),
        *((f"50 {unit}", "N*m", 50) for unit in ("Nm", "N-m", "N.m", "N·m", "N m", "nm", "kNmm")),
        ("50 Nmm", "N*m", 0.05),
        *((f"50 {unit}", "N*m", 50 * LBF * 0.0254) for unit in ("lb-in", "in-lb", "lbf*in", "in.lbs")),
        ("1 kgm", "N*m", 9.80665),
        *((f"30 {unit}", "Pa*s", 0.03) for unit in ("cp", "cP", "mPa.s", "mPas", "mpa s", "mN*s/m^2")),
        ("0.03 kg/m-s", "Pa*s", 0.03),
        ("2.5e-9 MPa*s", "mPa*s", 2.5),
        ("4 µreyn", "Pa*s", 4e-6 * LBF / 0.0254**2),
        ("5 PS", "W", 5 * 735.49875),
        ("5 HP", "W", 5 * 550 * LBF * 0.3048),
        ("5 KW", "W", 5000),
        ("2 MW", "kW", 2000),
        ("2 mil", "in", 0.002),
        ("23 µm", "mm", 0.023),
        *((text, "degC", 80) for text in ("80 °C", "80 C", "80ºC", "80 deg C", "176 F", "353.15 K")),
        ("36 F", "K", 20),
        ("20 °C", "K", 20),
        ("900 lb", "N", 900 * LBF),
        ("900 lb", "kg", 900 * 0.45359237),
        ("10 kgf/cm2", "MPa", 0.980665),
        *((f"55 {unit}", "MPa", 55) for unit in ("Mpa", "MPA", "N/mm2", "N/mm²", "N/sq.mm", "MN/m^2")),
        *((f"33 {unit}", "W/(m^2*K)", 33) for unit in ("W/m2K", "W/m²·°C", "W/m^2/K", "W/m^2*K")),
        ("6.35 1/in", "1/mm", 0.25),
        ("2300 psi^0.5", "MPa^0.5", 2300 * (LBF / 25.4**2) ** 0.5),
        ("30e-6 mm/(MPa*(m/s)*h)", "mm^2/N", 30e-9 / 3600),
        ("380 HB", "BHN", 380),
        *((f"72 {unit}", "m/s", 20) for unit in ("kmph", "KMPH", "kph", "km.p.h.", "kmh", "km/hr")),
        ("10 mph", "m/s", 4.4704),
        ("20 kh", "h", 20_000),
        ("20 thousand hours", "h", 20_000),
        *((f"5 {unit}", "hp", 5) for unit in ("bhp", "BHP", "b.h.p.", "shp")),
        ("1.5 krpm", "rad/s", 50 * math.pi),
        *((f"2 {unit}", "N", 2000 * LBF) for unit in ("klb", "klbs", "klbf", "kips", "kilopounds")),
        ("2 klb", "kg", 907.18474),
        ("2 klb-ft", "N*m", 2000 * LBF * 0.3048),
        *((f"2300 {unit}", "psi^0.5", 2300) for unit in ("sqrt(psi)", "√psi", "sqrt(lbf/in^2)", "psi^½")),
        ("191 √(N/mm²)", "MPa^0.5", 191),
        ("50 MPa√m", "MPa*m^0.5", 50),
        *((f"90 {unit}", "rev", 9e7) for unit in ("million rev", "million cycles", "Mcycles", "M revs")),
        *((f"90 {unit}", "", 9e7) for unit in ("million", "million cycles", "Mcycles")),
        ("30 million psi", "ksi", 30_000),
        ("60 cfm", "m^3/s", 0.3048**3),
        ("144 psf", "psi", 1),
        ("2 square inches", "mm^2", 2 * 25.4**2),
        ("2 cu in", "mm^3", 2 * 25.4**3),
        ("3600 fpm^2", "m^2/s^2", 0.3048**2),
        ("32 µin", "mm", 32 * 25.4e-6),
        ("500 mNm", "N*m", 0.5),
        ("3 MMBtu/h", "kBtu/h", 3000),
        ("2 mbar", "Pa", 200),
        ("5 kgs", "kg", 5),
        ("120 links", "", 120),
    ],
)
def test_reads_what_engineers_type(text, unit, expected):
    assert read(text, unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "unit", "says"),
    [
        ("0.06", "mm", 'is a length, but "0.06" has no unit. Write for example "0.06 mm"'),
        ("20", "deg", "has no unit"),
        ("1,500 rpm", "rpm", "could mean 1500 or 1.5"),
        ("55 mPa", "MPa", "slip for MPa"),
        ("5 Mm", "mm", "slip for mm"),
        ("30 MPa*s", "Pa*s", "slip for mPa·s"),
        ("5 mw", "kW", "not a known unit"),
        ("5 kW", "N", "is a force, but"),
        ("5 Nm", "mm", "is a length, but"),
        ("5 deg", "", "is an angle"),
        ("40 HRC", "BHN", "not a known unit"),
        ("2 ton", "N", "short, long or metric"),
        ("2 MBtu/h", "W", "a thousand or a million"),
        ("2 mhp", "W", "metric horsepower"),
        *((f"2 {word}", "mm", "not a known unit") for word in ("pin", "fin", "kin", "rod", "chain", "dia")),
        *((f"120 {word}", "mm", "is a length, but") for word in ("links", "pcs", "cfm", "pli")),
        ("5 MN", "N*m", "is a force"),
        ("45 Â°C", "degC", "save the file as UTF-8"),
        ("1.2.3 mm", "mm", "not one number"),
        ("12 34 mm", "mm", "not a known unit"),
        ("4-5 mm", "mm", "not a known unit"),
        ("2 * 3 mm", "mm", "not a known unit"),
        ("5 ft 3 in", "mm", "not a known unit"),
        ("0x10", "", "not a known unit"),
        *((text, "", "does not begin with a number") for text in ("nan", "inf", "no", ".nan")),
        *((text, "", "overflows") for text in ("1e999", "1e-999", "1/0", "10^999")),
        ("-300 °C", "degC", "below absolute zero"),
        ("1 m**9**9**9", "m", "not a known unit"),
    ],
)
def test_refuses_what_it_could_misread(text, unit, says):
    with pytest.raises(TextError) as error:
        read(text, unit)
    assert says in str(error.value)


def test_the_file_settles_a_lone_separator():
    assert read("1,500 rpm", "rpm", ".") == pytest.approx(1500)
    assert read("1,500 mm", "mm", ",") == pytest.approx(1.5)
    with pytest.raises(TextError, match="could mean"):
        read("1.500 rpm", "rpm", ",")
    assert decimal_marks(["1,500 rpm", "37.699 mm", "4 mm"]) == set()
    assert decimal_marks(["1,500 rpm", "3.5"]) == {"."}
    assert decimal_marks(["0,125 mm", "1.500.000"]) == {","}


@pytest.mark.parametrize(("text", "half"), [("1.21", 0.005), ("7200", 50), ("2.30e3", 5), ("23", 0.5)])
def test_knows_how_finely_a_figure_was_written(text, half):
    assert read_number(text).rounding == pytest.approx(half)


@pytest.mark.parametrize("unit", ["Nm", "W/m2K", "°C", "cp", "1/in", "MPa^0.5", "lb-in", "µreyn", "%", "PS"])
def test_pint_parses_the_unit_that_results_give(unit):
    ours = read_unit(unit)
    assert UNITS.Quantity(1, ours.text).to_base_units().magnitude == pytest.approx(ours.scale.to_si(1))


@pytest.mark.parametrize("unit", ["Mrev", "PS", "tf", "%", "W/m2°C", "µreyn", "gpm", "mil", "rev/s"])
def test_a_unit_from_a_result_can_be_pasted_into_a_spec(unit):
    assert read(f"3 {read_unit(unit).text}", unit) == pytest.approx(3)
