// Lists permutations of words shorter than 16 bytes, separator included:
//   next-permutation-words SEPARATOR WORD...
#include <algorithm>
#include <cstdio>
#include <cstring>
#include <numeric>
#include <vector>

struct Word {
  char text[16];
  size_t length;
};

static char buffer[1 << 18];

int main(int argc, char** argv) {
  std::vector<Word> words(argc - 2);
  for (size_t i = 0; i < words.size(); i++) {
    words[i].length = snprintf(words[i].text, sizeof words[i].text, "%s%s", argv[i + 2], argv[1]);
  }
  std::vector<int> order(words.size());
  std::iota(order.begin(), order.end(), 0);
  const size_t separatorLength = strlen(argv[1]);
  const char* full = buffer + sizeof buffer - sizeof(Word::text) * words.size() - 1;
  const Word* table = words.data();
  char* at = buffer;
  do {
    if (at > full) {
      fwrite(buffer, 1, at - buffer, stdout);
      at = buffer;
    }
    // A copy of fixed size is one instruction.
    for (int index : order) {
      memcpy(at, table[index].text, sizeof(Word::text));
      at += table[index].length;
    }
    at -= separatorLength;
    *at++ = '\n';
  } while (std::next_permutation(order.begin(), order.end()));
  fwrite(buffer, 1, at - buffer, stdout);
}
