"""What does the support rule cost? Each run goes to a worker process, by joblib.

Usage: python study.py SHIPMENT
"""

import sys
from dataclasses import replace

import pandas as pd
from joblib import Parallel, delayed

import estiva


def run(shipment: estiva.Shipment, support: float, seed: int) -> estiva.Plan:
    varied = shipment.replace(rules=replace(shipment.rules, support=support))
    return estiva.plan(varied, iterations=500, seed=seed)


shipment = estiva.read(sys.argv[1])
runs = [delayed(run)(shipment, support, seed) for support in (0.5, 0.75, 1) for seed in (1, 2, 3)]
results = pd.DataFrame(
    {"support": it.shipment.rules.support, "cost": it.cost, "hazards": len(it.hazards)}
    for it in Parallel(n_jobs=2)(runs)
)
print(results.groupby("support").mean())
