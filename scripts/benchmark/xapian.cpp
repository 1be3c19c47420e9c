// Times plain word searches in Xapian, and prints the results in the same format as
// server/examples/time_searches.rs.
//
//   xapian index FOLDER < lines of "year TAB text"
//   xapian search FOLDER < lines of words

#include <xapian.h>

#include <chrono>
#include <iostream>
#include <string>

constexpr Xapian::valueno YEAR = 0;

static void build(const std::string &folder) {
  Xapian::WritableDatabase database(folder, Xapian::DB_CREATE_OR_OVERWRITE);
  Xapian::TermGenerator terms;
  for (std::string year, text; std::getline(std::cin, year, '\t') && std::getline(std::cin, text);) {
    Xapian::Document document;
    terms.set_document(document);
    terms.index_text(text);
    document.add_value(YEAR, year);
    document.set_data(text);
    database.add_document(document);
  }
  database.commit();
}

static void search(const std::string &folder) {
  Xapian::Database database(folder);
  Xapian::QueryParser parser;
  parser.set_default_op(Xapian::Query::OP_AND);
  for (std::string words; std::getline(std::cin, words);) {
    const auto start = std::chrono::steady_clock::now();
    Xapian::Enquire enquire(database);
    Xapian::ValueCountMatchSpy years(YEAR);
    enquire.set_query(parser.parse_query(words, 0));
    enquire.add_matchspy(&years);
    const Xapian::MSet best = enquire.get_mset(0, 20, database.get_doccount());
    for (auto hit = best.begin(); hit != best.end(); ++hit) hit.get_document().get_data();
    const std::chrono::duration<double, std::milli> took = std::chrono::steady_clock::now() - start;
    std::cout << took.count() << ' ' << best.get_matches_estimated() << '\n';
  }
}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  (std::string(arguments[1]) == "index" ? build : search)(arguments[2]);
}
