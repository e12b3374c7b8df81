"""A check on a model's scale: the share of its biomass that the survey would have to be seeing."""

import numpy as np
import pandas as pd


def implied_catchability(survey_t: pd.Series, model_t: pd.Series) -> float:
    """Return the geometric mean of survey over model biomass, in the years when both are positive.

    Both are by year, and for the same part of the stock. With no such year, it is NaN.
    """
    ratio = (survey_t.where(survey_t > 0) / model_t.where(model_t > 0)).dropna().astype(float)
    return float(np.exp(np.log(ratio).mean()))
