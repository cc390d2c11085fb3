"""Checks machine-element designs against handbook rules."""

from .api import check, check_file, load_pack, review_file
from .judging.result import CheckResult, ClaimResult, Result, Unchecked, Value, Waiver
from .messages import InputError, Message
from .packs.model import Pack
from .reports.writers.plain_data import result_as_dict

__all__ = [
    "CheckResult",
    "ClaimResult",
    "InputError",
    "Message",
    "Pack",
    "Result",
    "Unchecked",
    "Value",
    "Waiver",
    "check",
    "check_file",
    "load_pack",
    "result_as_dict",
    "review_file",
]
