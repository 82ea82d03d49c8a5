"""Checks a proof from `mdsp solve --proof`, written from docs/proofs.md on the standard library alone:

    python3 examples/check_proof.py instance.json result.json proof.gz

It exits 0 if no schedule earns more than the result's upperBound, and 1 if the proof is refused.
The instance must be JSON with plain numbers. The schedule itself is not checked.
"""
import bisect
import gzip
import json
import math
import sys
from fractions import Fraction
from functools import reduce


class Refused(Exception):
    """The proof does not hold."""


def require(condition, reason):
    if not condition:
        raise Refused(reason)


def load(text):
    return json.loads(text, parse_float=Fraction)


def scale_of(numbers):
    """The least whole number that makes them all whole."""
    return reduce(lambda a, b: a * b // math.gcd(a, b), (x.denominator for x in numbers), 1)


def whole(number):
    require(type(number) is int and number >= 0, "a whole number of 0 or more is needed")
    return number


class Problem:
    """The candidates by id, in order of rendezvous, with whole energies and with rewards in units."""

    def __init__(self, instance):
        self.ids = {d["id"] for d in instance["deliveries"]}
        rows = [d for d in instance["deliveries"] if d["energy"] <= instance["battery"] and d["reward"] > 0]
        rows.sort(key=lambda d: d["rendezvous"])
        scale = scale_of(d["reward"] for d in rows)
        self.unit = Fraction(reduce(math.gcd, (int(d["reward"] * scale) for d in rows), 0) or 1, scale)
        self.reward = {d["id"]: int(d["reward"] / self.unit) for d in rows}
        scale = scale_of([instance["battery"], *(d["energy"] for d in rows)])
        self.battery = int(instance["battery"] * scale)
        self.energy = {d["id"]: int(d["energy"] * scale) for d in rows}
        self.launch = {d["id"]: d["launch"] for d in rows}
        self.ready = {d["id"]: d["rendezvous"] + instance.get("turnaround", 0) for d in rows}
        self.drones = min(instance["drones"], len(rows))

    def fits(self, flown):
        """Whether one drone can fly them all."""
        flown = sorted(flown, key=self.ready.get)
        in_time = all(self.ready[a] <= self.launch[b] for a, b in zip(flown, flown[1:]))
        return in_time and sum(self.energy[j] for j in flown) <= self.battery


class Branch:
    """What the answers on the way to a node say."""

    def __init__(self, problem, answers):
        self.barred = problem.ids - problem.reward.keys()
        self.required, self.together, self.apart, self.most, self.fewest = set(), [], [], {}, {}
        for kind, a, b, yes in answers:
            if kind == "serve":
                (self.required if yes else self.barred).add(a)
            elif kind == "together":
                (self.together if yes else self.apart).append({a, b})
            elif yes:
                self.fewest[a] = max(self.fewest.get(a, 0), b + 1)
            else:
                self.most[a] = min(self.most.get(a, b), b)


def one_drone_earns(problem, branch, pay, needed):
    """Whether an allowed schedule earns `needed` or more, in whole numbers."""
    group = {j: frozenset([j]) for j in problem.ids}
    for pair in branch.together:
        merged = frozenset().union(*(group[j] for j in pair))
        group.update(dict.fromkeys(merged, merged))

    def allowed(flown):
        return not flown & branch.barred and problem.fits(flown) and not any(pair <= flown for pair in branch.apart)

    # A group that must fly together is one item. The table sees only the times of its last member.
    items = [(max(g, key=problem.ready.get), g) for g in set(group.values()) if allowed(g) and sum(map(pay.get, g)) > 0]
    items.sort(key=lambda item: problem.ready[item[0]])
    ends = [problem.ready[last] for last, _ in items]
    before = [bisect.bisect_right(ends, problem.launch[last]) for last, _ in items]
    energy = [sum(map(problem.energy.get, g)) for _, g in items]
    earns = [sum(map(pay.get, g)) for _, g in items]

    def onward(price):
        """For each prefix, the most that the later items add when energy has a price and no limit."""
        best = [0] * (len(items) + 1)
        for k in reversed(range(len(items))):
            best[k] = max(best[k], best[k + 1])
            best[before[k]] = max(best[before[k]], best[k + 1] + earns[k] - price * energy[k])
        return best

    low, high = 0, onward(0)[0] // max(1, problem.battery)
    for _ in range(16):  # Any price is sound. A good one leaves fewer states.
        middle = (low + high) // 2
        rises = onward(middle)[0] <= onward(middle + 1)[0] + problem.battery
        low, high = (low, middle) if rises else (middle, high)
    rest = onward(low)
    table = [[(0, 0)]]  # For each prefix, the unbeaten (energy, -pay) that might still reach what is needed.
    for k in range(len(items)):
        taken = [(e + energy[k], loss - earns[k]) for e, loss in table[before[k]] if e + energy[k] <= problem.battery]
        row, least, short = [], 1, needed - rest[k + 1] - low * problem.battery
        for e, loss in sorted(table[k] + taken):
            if loss < least and -loss - low * e >= short:
                row.append((e, loss))
                least = loss
        table.append(row)

    def hope(prefix, room, missing):
        count = bisect.bisect_right(table[prefix], (room, 1))
        return count > 0 and -table[prefix][count - 1][1] >= missing

    stack = [(len(items), problem.battery, needed, frozenset())]
    while stack:
        prefix, room, missing, flown = stack.pop()
        if missing <= 0:
            return True
        for k in reversed(range(prefix)):
            if not hope(k + 1, room, missing):
                break
            if hope(before[k], room - energy[k], missing - earns[k]) and allowed(flown | items[k][1]):
                stack.append((before[k], room - energy[k], missing - earns[k], flown | items[k][1]))
    return False


def prices_close(problem, branch, ids, line, too_much):
    """The hint batteryPrice is not needed, since the search above is exact."""
    pay, limit, prices = dict(problem.reward), too_much, line.get("prices", [])
    require(len(prices) == len(ids), "it needs one price for each delivery")
    for j, price in zip(ids, map(Fraction, prices)):
        if j not in branch.barred:
            require(price >= 0 or j in branch.required, "a delivery has a negative price, but is not required")
            pay[j] -= price
            limit -= price
    for least, price in line.get("counts", []):
        tier = [j for j in pay if problem.reward[j] >= whole(least)]
        most = min(len(tier), branch.most.get(least, len(tier)))
        limit -= Fraction(price) * (most if price > 0 else branch.fewest.get(least, 0))
        pay.update({j: pay[j] - Fraction(price) for j in tier})
    if limit <= 0 or problem.drones == 0:
        return limit > 0
    scale = scale_of(pay.values()) * 2**40  # Fine enough for a whole price of energy.
    pay = {j: int(p * scale) for j, p in pay.items()}
    return not one_drone_earns(problem, branch, pay, math.ceil(Fraction(limit) * scale / problem.drones))


def knapsack(problem, branch):
    room, earned = problem.drones * problem.battery, 0
    for j in sorted(problem.ids - branch.barred, key=lambda j: Fraction(problem.energy[j], problem.reward[j])):
        share = 1 if problem.energy[j] <= room else Fraction(room, problem.energy[j])
        room, earned = room - share * problem.energy[j], earned + share * problem.reward[j]
    return earned if problem.drones else 0


def packs(problem, left, drones):
    """Whether the deliveries left can join the drones in use, or fresh ones."""
    if not left:
        return True
    fleet = drones + [[]] * (len(drones) < problem.drones)
    return any(problem.fits(drone + left[:1]) and packs(problem, left[1:], drones[:k] + [drone + left[:1]] + drones[k + 1:])
               for k, drone in enumerate(fleet))


def settle(problem, ids, line, answers, too_much):
    """Checks a leaf, or returns the children of a split."""
    if "split" in line:
        kind = line["split"]
        if kind == "count":
            a, b = whole(line["rewardAtLeast"]), whole(line["atMost"])
        else:
            require(kind in ("serve", "together"), "its split is unknown")
            a, b = (ids[whole(line[key])] for key in (["delivery"] * 2 if kind == "serve" else ["first", "second"]))
        return [(whole(line["yes" if yes else "no"]), answers + [(kind, a, b, yes)]) for yes in (False, True)]
    branch = Branch(problem, answers)
    if line["leaf"] == "prices":
        require(prices_close(problem, branch, ids, line, too_much), "its prices prove only a higher bound")
    elif line["leaf"] == "knapsack":
        require(knapsack(problem, branch) < too_much, "the knapsack earns more than the bound")
    else:
        require(line["leaf"] == "packing", "its rule is unknown")
        required = [j for j in problem.reward if j in branch.required]
        require(not packs(problem, required, []), "the drones can fly all its required deliveries")
    return []


def check(instance, bound, lines):
    problem, waiting, place = Problem(instance), {0: []}, "line 1"
    try:
        header = load(next(lines, "{}"))
        require(header.get("version") == 1, "it is not a proof of version 1")
        ids = header.get("deliveries", [])
        require(len(set(ids)) == len(ids) and set(ids) <= problem.ids, "its deliveries are not the instance's")
        for line in map(load, lines):
            place = f"node {whole(line['node'])}"
            require(line["node"] in waiting, "no split leads to it, or it is settled twice")
            for child, answers in settle(problem, ids, line, waiting.pop(line["node"]), bound // problem.unit + 1):
                require(child not in waiting, f"it leads to node {child}, which another branch leads to")
                waiting[child] = answers
    except Refused as refusal:
        raise Refused(f"{place}: {refusal}") from None
    except (EOFError, OSError, LookupError, TypeError, ValueError, AttributeError) as error:
        raise Refused(f"it is cut off or malformed at or after {place}: {error!r}") from None
    require(not waiting, f"node {min(waiting, default=0)} is missing")


def main(instance_file, result_file, proof_file):
    with open(instance_file, encoding="utf-8-sig") as instance, open(result_file, encoding="utf-8-sig") as result:
        instance, bound = load(instance.read()), load(result.read())["upperBound"]
    numbers = [instance["drones"], instance["battery"], instance.get("turnaround", 0)]
    numbers += [d[key] for d in instance["deliveries"] for key in ("launch", "rendezvous", "energy", "reward")]
    if not all(type(number) in (int, Fraction) for number in numbers):
        print("The instance must have plain numbers, with no clock times or units.", file=sys.stderr)
        sys.exit(2)
    with gzip.open(proof_file, "rt", encoding="utf-8") as lines:
        check(instance, bound, lines)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    try:
        main(*sys.argv[1:])
    except Refused as refused:
        sys.exit(f"The proof is refused: {refused}")
    print("The proof holds: no schedule earns more than the result's upperBound.")
