/**
 * Charts, diagrams and the notebook views of the library's values.
 *
 * <p>Every {@link statecraft.view.Figure} is immutable: a method that changes one returns a copy.
 * Labels are plain Unicode, in which {@code _{…}} is a subscript, {@code ^{…}} a superscript and a
 * line break starts a new line. Sizes are in CSS pixels.
 *
 * <p>It may use the packages from {@code math} to {@code study}.
 */
package statecraft.view;
