"""Times Meshmagick's hydrostatics of a mesh that is already read. Arguments: STL file, draught, repeats."""
import json
import statistics
import sys
import timeit

import numpy
from meshmagick import hydrostatics, mmio
from meshmagick.mesh import Mesh

path, draught, repeats = sys.argv[1], float(sys.argv[2]), int(sys.argv[3])
mesh = Mesh(*mmio.load_STL(path))


def upright():
    return hydrostatics.compute_hydrostatics(mesh, numpy.zeros(3), 1025.0, 9.81, z_corr=-draught)


volume = upright()["disp_volume"]
seconds = statistics.median(timeit.repeat(upright, number=1, repeat=repeats))
print(json.dumps({"seconds": seconds, "volume": volume}))
