"""Runs SIMROUTE's case from Palma to Barcelona through storm Gloria, in the current folder and without plots.

Arguments: SIMROUTE's folder, and then either "prepare" and the daily forecasts, or one of its programs.
"""
import re
import sys
from pathlib import Path

import params_PALMA_BARNA as case

folder, step = Path(sys.argv[1]), sys.argv[2]
case.date_Ini, case.date_End, case.plot_routes = [2020, 1, 20], [2020, 1, 21], 0

# SIMROUTE's users choose a case by editing an import. Whichever it names now, it gets this one.
imported = re.search(r"^from +(params_\w+)", (folder / "simroute.py").read_text("utf-8"), re.MULTILINE)[1]
sys.modules[imported] = case


def prepare(forecasts):
    import netCDF4
    import simroute

    for name in ("in", "out", case.dir_arx):
        Path(name).mkdir()
    with netCDF4.MFDataset(forecasts, aggdim="time") as days, netCDF4.Dataset(case.dir_arx + simroute.arxW(), "w") as joined:
        for name in ("time", "latitude", "longitude"):
            joined.createDimension(name, len(days.dimensions[name]))
        for name in ("latitude", "longitude", "VHM0", "VMDR"):
            joined.createVariable(name, "f4", days[name].dimensions)[:] = days[name][:]


if step == "prepare":
    prepare(sys.argv[3:])
else:
    program = (folder / step).read_text("utf-8").replace("plot_waves = True", "plot_waves = False")
    exec(compile(program, step, "exec"), {"__name__": "__main__"})
