import numpy as np
import pytest
from scipy import sparse

from geotecto.geotecto_plugin.core.solver.cholesky import Factor
from geotecto.geotecto_plugin.core.solver.ordering import dissect
from geotecto.geotecto_plugin.core.solver.structure import Structure
from geotecto.tests.simulated_networks import jittered_grid


def graph(shape, count, generator):
    places, edges = jittered_grid(count, generator, 1.0, 0.3)
    others = np.arange(1, count)
    if shape == "hub":
        edges = np.vstack([edges, np.column_stack([0 * others, others])])
    elif shape == "chain":
        edges = np.column_stack([others - 1, others])
    elif shape == "random":
        edges = generator.integers(count, size=(2 * count, 2))
    elif shape == "islands":
        edges = edges[generator.random(len(edges)) < 0.3]
    elif shape == "one spot":
        places[:] = 0.0
    links = sparse.csr_matrix((np.ones(len(edges), dtype=bool), tuple(edges.T)), shape=(count, count))
    return links + links.T, places


def values_of(structure, matrix):
    rows, columns = np.nonzero(matrix)
    values = np.zeros(structure.length)
    values[structure.locate(rows, columns)] = matrix[rows, columns]
    return values


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("shape", ["grid", "hub", "chain", "random", "islands", "one spot"])
def test_solution_determinant_and_selected_inverse_equal_the_dense_ones(shape, placed):
    generator = np.random.default_rng(1)
    adjacency, places = graph(shape, 300, generator)
    nodes = np.repeat(np.arange(300), generator.integers(1, 4, 300))
    pattern = (adjacency.toarray() | np.eye(300, dtype=bool))[np.ix_(nodes, nodes)]
    matrix = generator.normal(size=pattern.shape) * pattern
    matrix += matrix.T
    matrix += np.diag(np.abs(matrix).sum(axis=1) + 0.1)
    structure = Structure(adjacency, nodes, places if placed else None)
    factor = Factor(structure, values_of(structure, matrix), 1e-14)
    inverse, right = np.linalg.inv(matrix), generator.normal(size=(len(nodes), 3))

    assert len(structure.fronts) > 4
    assert not factor.held
    np.testing.assert_allclose(factor.solve(right), inverse @ right, atol=1e-11)
    np.testing.assert_allclose(structure.matrix(factor.selected_inverse()).toarray(), inverse * pattern, atol=1e-12)
    assert factor.log_determinant() == pytest.approx(np.linalg.slogdet(matrix)[1])


def test_each_singular_part_has_one_unknown_held():
    adjacency, places = graph("islands", 400, np.random.default_rng(2))
    structure = Structure(adjacency, np.arange(400), places)
    laplacian = sparse.csgraph.laplacian(adjacency.astype(float)).toarray()
    count, parts = sparse.csgraph.connected_components(adjacency)
    assert sorted(parts[Factor(structure, values_of(structure, laplacian), 1e-9).held]) == list(range(count))


@pytest.mark.parametrize("placed", [True, False])
def test_a_hub_does_not_widen_the_cuts(placed):
    adjacency, places = graph("hub", 2500, np.random.default_rng(3))
    fronts = dissect(adjacency, np.full(2500, 3), places if placed else None)
    assert fronts[0] == fronts.max()
    assert np.bincount(fronts).max() < 2 * 50
