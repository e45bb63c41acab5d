"""A month of made-up orders in a DataFrame, planned and set against the trips that carried them."""

import random

import pandas as pd

import estiva

draw = random.Random(1)
orders = pd.DataFrame(
    {"shipment": f"{city}, week {week}", "trip": f"{city} {week}{letter}", "city": city}
    | {"id": f"order {week}{letter}", "quantity": draw.randint(6, 20), "weight": 480}
    for city in ("Recife", "Salvador", "Belém")
    for week in range(1, 5)
    for letter in "abc"
).assign(length=1.2, width=1.0, height=1.6)

trailer = estiva.TruckType("trailer", 13.6, 2.45, 2.7, cost=9800, payload=24000)
month = estiva.batch(orders, "month", unit="m", fleet=[trailer], safe=True, threads=2).to_frame()

cities = orders.groupby("shipment")["city"].first()
print(month.groupby(cities)[["trucks", "cost", "savings"]].sum())
print(f"Saved {month['savings'].sum():,.0f}. The pages are in month/index.html.")
