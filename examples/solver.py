"""A solver to audit: mdsp audit --command 'python3 examples/solver.py {}'

It hands each delivery, most rewarding first, to the first drone that can take it. That is always
feasible but keeps no fixed ratio, so adding --claim 1/3 shows what a finding looks like.
"""
import json
import sys

with open(sys.argv[1], encoding="utf-8") as file:
    instance = json.load(file)
gap = instance.get("turnaround", 0)


def fits(new, flown):
    apart = all(d["rendezvous"] + gap <= new["launch"] or new["rendezvous"] + gap <= d["launch"] for d in flown)
    return apart and new["energy"] + sum(d["energy"] for d in flown) <= instance["battery"]


drones = [[] for _ in range(min(instance["drones"], len(instance["deliveries"])))]
for delivery in sorted(instance["deliveries"], key=lambda d: -d["reward"]):
    for drone in drones:
        if fits(delivery, drone):
            drone.append(delivery)
            break

json.dump({"drones": [{"deliveries": [d["id"] for d in drone]} for drone in drones]}, sys.stdout)
