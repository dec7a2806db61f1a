from threading import Event, Thread

import pytest

from detour_lab.caching import MEGABYTE, remembered
from detour_lab.ui.turns import turn


def test_slow_or_failing_work_holds_nobody_up():
    with pytest.raises(KeyError), turn():
        raise KeyError
    served = Event()

    def other_visitor():
        with turn():
            served.set()

    with turn():
        Thread(target=other_visitor).start()
        assert served.wait(60)


def test_a_cache_drops_the_oldest_but_keeps_even_an_oversized_result():
    computed = []

    @remembered(10, lambda megabytes: megabytes * MEGABYTE)
    def result(megabytes):
        computed.append(megabytes)
        return megabytes

    for megabytes in (3, 4, 3, 99, 99, 3, 4):
        result(megabytes)
    assert computed == [3, 4, 99, 4]
