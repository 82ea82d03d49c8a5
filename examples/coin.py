"""A randomised solver to audit. Its guarantee of 1/2 holds only on average:

    mdsp audit --command 'python3 examples/coin.py' --stream --expected --claim 1/2

It solves the plain knapsack case, and declines any other. It packs by falling density until a delivery
does not fit. A coin then decides between what was packed and that one delivery.
"""
import json
import random
import sys
from fractions import Fraction


def solve(instance):
    battery, gap = instance["battery"], instance["turnaround"]
    flyable = sorted((d for d in instance["deliveries"] if d["energy"] <= battery), key=lambda d: d["launch"])
    if instance["drones"] != 1:
        return {"objection": "it plans one drone"}
    if any(a["rendezvous"] + gap > b["launch"] for a, b in zip(flyable, flyable[1:])):
        return {"objection": "some deliveries conflict"}
    packed = []
    for delivery in sorted(flyable, key=lambda d: (d["energy"] > 0, -Fraction(d["reward"], d["energy"] or 1))):
        if delivery["energy"] > battery:
            packed = random.Random(instance.get("seed")).choice([packed, [delivery]])
            break
        packed.append(delivery)
        battery -= delivery["energy"]
    return {"drones": [{"deliveries": [d["id"] for d in packed]}]}


for line in sys.stdin.buffer:
    print(json.dumps(solve(json.loads(line))), flush=True)
