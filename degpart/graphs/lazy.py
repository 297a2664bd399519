"""A cached property that takes no lock.

In Python 3.11, `functools.cached_property` has one lock for all instances, so visitors would queue for it.
"""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class lazy(Generic[T]):
    """A decorator that computes a property at its first use, and then keeps it on the instance."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: object, _: object = None) -> T:
        value = vars(instance)[self.compute.__name__] = self.compute(instance)
        return value
