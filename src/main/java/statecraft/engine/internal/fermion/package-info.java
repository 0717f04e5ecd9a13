/**
 * Chains and rings of qubits as free fermions (Lieb, Schultz and Mattis, 1961), in the frame where
 * every field is X.
 *
 * <p>The site in place k along the chain has the Majorana modes m_{2k} = (Π_{j&lt;k} X_j) Z_k and
 * m_{2k+1} = (Π_{j&lt;k} X_j) Y_k, so that X_k = i m_{2k} m_{2k+1} and Z_k Z_{k+1} = i m_{2k+1}
 * m_{2k+2}. A circuit of such terms maps the modes to each other, U† m U = O m with O orthogonal.
 * From a product with ⟨X_k⟩ = λ_k it then gives the covariance Γ_uv = ⟨i m_u m_v⟩ = Σ_k λ_k
 * (O_{u,2k} O_{v,2k+1} − O_{u,2k+1} O_{v,2k}), which fixes the state up to its global phase.
 *
 * <p>A bond that closes a ring is such a term times the parity ΠX. A mixed state on a ring
 * therefore has one O for each parity, and is a sum of two projected Gaussian states.
 *
 * <p>The 2N rows of O lie in one array, each padded with zeros to a multiple of 8 entries.
 *
 * <p>It may use {@code engine} and what that may use, and of the packages beside this one only
 * {@code plan}.
 */
package statecraft.engine.internal.fermion;
