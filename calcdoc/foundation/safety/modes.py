"""The ways in which the ground resists: the factors on each, and what its limit is called."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.codes.sources import EA_PILES
from calcdoc.formula import DEFINITION, STATICS, Quantity, Source
from calcdoc.frozen import frozen


@frozen
class Mode:
    # The global factor, and the name of the resistance divided by it.
    overall: str
    allowable: str
    # The partial factor, and the name of the design value. `a|b` is b where the format has no a.
    partial: str
    design: str
    # Further divisors, where the format has them.
    models: tuple[str, ...] = ()
    symbol: str | None = None
    label: str | None = None
    source: Source = DEFINITION
    # The symbols of resistance and effect, where global safety also prints their ratio.
    stresses: tuple[str, str] | None = None
    # What the resistance is multiplied by, where the format has it.
    conversion: str = "eta_a"
    # Where EN 1997-1 gives the design value.
    clause: str = ""


_MODELS = ("gamma_Rd", "gamma_Rd2", "gamma_M")
PUSHED = Mode(
    "eta_c",
    "R_allow",
    "gamma_t",
    "R_d",
    ("gamma_M",),
    "R_cd",
    "axial.R_d_c",
    conversion="eta_a_test",
    clause="7.6.2",
)
BASE = replace(PUSHED, partial="gamma_b", models=_MODELS, conversion="eta_a")
SHAFT = Mode("eta_c", "R_allow", "gamma_s", "R_sd", _MODELS, label="axial.R_sd")
_PULL_MODELS = ("gamma_Rd_t|gamma_Rd", "eta_M", "gamma_Rd2", "gamma_M")
PULLED = Mode(
    "eta_t", "R_t_allow", "gamma_st", "R_d", _PULL_MODELS, "R_td", "axial.R_d_t", clause="7.6.3"
)
PULL_TESTED = replace(
    PULLED, partial="gamma_st_test|gamma_st", models=("eta_M", "gamma_M"), conversion="eta_a_test"
)
TWISTED = Mode("eta_T", "tau_allow", "gamma_s", "q_sd", _MODELS, stresses=("q_s", "tau"))
PASSIVE = Mode("eta_p", "E_ph_allow", "gamma_Re", "E_phd", ("xi_e",), source=EA_PILES)
NET_PASSIVE = Mode(
    "eta_p",
    "sigma_allow",
    "gamma_Re",
    "e_rh_d",
    ("xi_e",),
    source=STATICS,
    stresses=("e_rh", "sigma_h"),
)
WEIGHT = Mode("eta_u", "R", "", "R", conversion="")


@frozen
class Resistance:
    """Characteristic. Global safety divides the whole; partial factors act on the parts."""

    mode: Mode
    whole: Quantity
    parts: Mapping[Mode, Quantity | None] | None = None
    # A permanent action that has been taken off the whole.
    less: Quantity | None = None
    reduction: Quantity | None = None
    correlation: Quantity | None = None
