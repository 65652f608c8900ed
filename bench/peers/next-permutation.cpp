// Lists permutations of LENGTH characters, from the given one on: next-permutation FIRST LINES
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <cstring>

static char buffer[1 << 18];

int main(int, char** argv) {
  char line[LENGTH + 1];
  memcpy(line, argv[1], LENGTH);
  line[LENGTH] = '\n';
  unsigned long long lines = strtoull(argv[2], nullptr, 10);
  char* at = buffer;
  do {
    if (at + sizeof line > buffer + sizeof buffer) {
      fwrite(buffer, 1, at - buffer, stdout);
      at = buffer;
    }
    // Faster than memcpy, whose wide read has to wait for the bytes that were just swapped.
    for (size_t i = 0; i < sizeof line; i++) static_cast<volatile char*>(at)[i] = line[i];
    at += sizeof line;
  } while (--lines > 0 && std::next_permutation(line, line + LENGTH));
  fwrite(buffer, 1, at - buffer, stdout);
}
