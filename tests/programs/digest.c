/* Prints a line for each group: its number, its states, how many were granted, and their digest. */
#include <stdio.h>

#include "solutions.h"

int main(void) {
    for (int group = 0; group < DIGEST_GROUPS; group++) {
        struct digest digest = group_digest(group);
        printf("%d %d %d %lu\n", group, DIGEST_STATES, digest.granted, (unsigned long)digest.bits);
    }
    for (int group = 0; group < SOLUTION_GROUPS; group++) {
        static struct solutions solutions;
        group_solutions(group, &solutions);
        struct digest digest = solutions_digest(&solutions);
        printf("%d %d %d %lu\n", DIGEST_GROUPS + group, 3 * SOLUTION_STATES, digest.granted,
               (unsigned long)digest.bits);
    }
    return ionprod_self_test();
}
