"""Calculates many variants of a site, on all cores. A fault in one leaves the others whole."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Literal, TypeAlias, TypeVar

from calcdoc.design.calculate import calculate
from calcdoc.design.length import Progress
from calcdoc.document.edition import Part
from calcdoc.document.summary import Summary, summarised
from calcdoc.errors import CalcdocError, InputError, Location, Problem
from calcdoc.files.tree import Entries
from calcdoc.formula.record import Combined
from calcdoc.frozen import frozen
from calcdoc.output.results import position_json
from calcdoc.project.site import Site
from calcdoc.workers import cores, workers

Job = TypeVar("Job")
Result = TypeVar("Result")
# How much of the results to keep as JSON.
Detail: TypeAlias = Literal["none", "values", "steps"]

_site: Site


@frozen
class Runner:
    parallel: bool = False
    progress: Progress | None = None
    # Fewer jobs are done before further processes have started.
    least_shared: int = 12

    def each(
        self, site: Site, work: Callable[[Site, Job], Result], jobs: Sequence[Job]
    ) -> list[Result]:
        results = []
        for result in self._results(site, work, jobs):
            results.append(result)
            if self.progress:
                self.progress(len(results), len(jobs))
        return results

    def _results(
        self, site: Site, work: Callable[[Site, Job], Result], jobs: Sequence[Job]
    ) -> Iterator[Result]:
        if not self.parallel or len(jobs) < self.least_shared or cores() == 1:
            yield from (work(site, job) for job in jobs)
            return
        # The first job loads all that the others then inherit.
        yield work(site, jobs[0])
        count = min(cores(), len(jobs) - 1)
        with workers(count, partial(_keep, site)) as pool:
            yield from pool.map(
                partial(_on_kept, work), jobs[1:], chunksize=min(len(jobs) // (20 * count) + 1, 10)
            )

    def summaries(self, site: Site, names: Sequence[str], detail: Detail = "none") -> list[Summary]:
        """Raises the problems if no position can be calculated."""
        progress = self.progress if len(names) == 1 else None
        found = self.each(site, partial(summary_of, detail=detail, progress=progress), names)
        if all(one.problems for one in found):
            raise InputError(problem for one in found for problem in one.problems)
        return found


def _keep(site: Site) -> None:
    global _site
    _site = site


def _on_kept(work: Callable[[Site, Job], Result], job: Job) -> Result:
    return work(_site, job)


def part_of(
    site: Site,
    name: str,
    *changes: Entries,
    progress: Progress | None = None,
    like: Sequence[Combined] = (),
) -> Part:
    project = site.project(name, *changes)
    return Part(project, calculate(project, name, progress, like))


def summary_of(
    site: Site,
    name: str,
    *changes: Entries,
    detail: Detail = "none",
    progress: Progress | None = None,
    language: str | None = None,
) -> Summary:
    try:
        return part_summary(part_of(site, name, *changes, progress=progress), detail, language)
    except InputError as error:
        return Summary(str(name), problems=error.problems)
    except CalcdocError as error:
        return Summary(str(name), problems=(Problem(Location(site.folder.project), str(error)),))


def part_summary(part: Part, detail: Detail, language: str | None = None) -> Summary:
    results = "" if detail == "none" else position_json(part.calculation, detail == "steps")
    return summarised(part.calculation, language or part.project.language, results)
