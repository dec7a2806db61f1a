"""The lessons on FT-trees and the oracle."""
