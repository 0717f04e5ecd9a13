/** Experiments of our own, which take the papers' methods past thirty qubits. */
package statecraft.papers.beyond;
