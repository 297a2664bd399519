"""A cached property without a lock. Python 3.11's has one for all instances, so visitors would queue."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class lazy(Generic[T]):
    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute, self.__doc__ = compute, compute.__doc__

    def __get__(self, instance: object, _: object = None) -> T:
        value = vars(instance)[self.compute.__name__] = self.compute(instance)
        return value
