/**
 * Takes a node of a graph, and gives the Boolean logic behind it as a list of gates or as a BDD.
 * Every stage gets its BDD factories here.
 */
@NullMarked
package org.scanless.edfg.bdd;

import org.jspecify.annotations.NullMarked;
