/**
 * The two-site density-matrix renormalisation group, in blocks of conserved charge. A {@code
 * Problem} is a Hamiltonian in the basis that shows its charges, a {@code Race} finds its lowest
 * sector, and a {@code Sweeper} improves one state in one sector.
 *
 * <p>It may use {@code measure} and what that may use, but no package beside this one.
 */
package statecraft.measure.internal.dmrg;
