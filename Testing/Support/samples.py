"""Small files for the tests of pictures."""

import math


def ovf(title, counts, values, time=0):
    width = len(values) // math.prod(counts)
    grid = "".join(
        f"# {axis}nodes: {count}\n# {axis}stepsize: 1e-9\n" for axis, count in zip("xyz", counts)
    )
    return (
        f"# OOMMF OVF 2.0\n# Begin: Segment\n# Begin: Header\n# Title: {title}\n# meshunit: m\n"
        f"# Desc: Total simulation time: {time} s\n# valuedim: {width}\n{grid}# End: Header\n"
        f"# Begin: Data Text\n{' '.join(f'{value:.5g}' for value in values)}\n"
        "# End: Data Text\n# End: Segment\n"
    )


def disc(edge):
    """A vortex in a round film."""
    values = []
    for cell in range(edge * edge):
        x, y = (2 * (index + 0.5) / edge - 1 for index in (cell % edge, cell // edge))
        radius = math.hypot(x, y)
        values += [-y / radius, x / radius, 0] if radius < 1 else [0, 0, 0]
    return ovf("m", (edge, edge, 1), values)


def dx_grid(counts, steps, value=lambda place: place + 0.5):
    """The field "f", whose values are a function of their place in the file."""
    sizes, total = " ".join(map(str, counts)), math.prod(counts)
    return (
        f"object 1 class gridpositions counts {sizes}\norigin 0 0 0\n"
        f"delta {steps[0]} 0 0\ndelta 0 {steps[1]} 0\ndelta 0 0 {steps[2]}\n"
        f"object 2 class gridconnections counts {sizes}\n"
        f"object 3 class array type double rank 0 items {total} data follows\n"
        + "\n".join(str(value(place)) for place in range(total))
        + '\nattribute "dep" string "positions"\nobject "f" class field\n'
        'component "positions" value 1\ncomponent "connections" value 2\n'
        'component "f" value 3\n'
    )
