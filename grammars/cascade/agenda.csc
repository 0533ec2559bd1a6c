"Date.fst2" Merge Enabled 1 0
"Lieu.fst2" Merge Enabled 1 0
"Rendezvous.fst2" Merge Enabled 1 0
