from dnaviz.studies.runner import carry_on


def results_of(study, jobs=1, **how):
    results = {}
    list(carry_on(study, results, jobs, **how))
    return results


def numbers(results):
    return {trial: (one.measures, one.reached, one.failure) for trial, one in results.items()}
