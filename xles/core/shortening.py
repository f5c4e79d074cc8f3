"""Cuts a forecast to a shorter horizon. The periods that stay keep their figures."""

from dataclasses import replace
from functools import partial

import numpy as np

from xles.core.distribution import Distribution, then
from xles.core.result import Forecast


def shortened(result: Forecast, horizon: int) -> Forecast:
    end = len(result.values) + horizon
    findings = []
    for finding in result.findings:
        periods = tuple(period for period in finding.periods if period < end)
        if periods or not finding.periods:
            findings.append(replace(finding, periods=periods))
    return replace(
        result,
        forecast=result.forecast[:horizon],
        distribution=then(result.distribution, partial(Distribution.of_periods, periods=np.arange(horizon))),
        best=result.best and shortened(result.best, horizon),
        findings=tuple(findings),
    )
